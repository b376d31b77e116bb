/// <reference types="pdfkit" />
import type { Language, Message } from '../../model/message.ts';
import { oneLine } from '../formats.ts';
import { INK, MUTED, RULE } from '../palette.ts';

export const POINTS_A_MM = 72 / 25.4;
const PAGE_MARGIN = 34;
const FOOTER_HEIGHT = 14;

export interface PaperOptions {
  language: Language;
  units: 'mm' | 'in';
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  /** Longer text is shortened in its middle. */
  width?: number;
  /** Which end of the text `x` is, or its middle. */
  anchor?: 'start' | 'middle' | 'end';
}

/** The names under which the document's fonts are registered, and whether they go beyond Western European letters. */
export interface Fonts {
  regular: string;
  bold: string;
  isUnicode: boolean;
}

/** Whatever the built-in fonts of a PDF reader cannot show. */
export const BEYOND_WESTERN = /[^ -~\u00a0-ÿ€‚„…‘’“”•–—™ŠšŒœŽžŸ]/gu;

/** A PDF document with the report's pages, type and units. Measures are in points, y down. */
export class Paper {
  readonly document: PDFKit.PDFDocument;
  /** Where the next block goes. */
  y = 0;
  private readonly options: PaperOptions;
  private readonly fonts: Fonts;
  private readonly numbers = new Map<number, Intl.NumberFormat>();
  private pageCount = 0;

  constructor(document: PDFKit.PDFDocument, fonts: Fonts, options: PaperOptions) {
    [this.document, this.fonts, this.options] = [document, fonts, options];
  }

  get size(): 'A4' | 'LETTER' {
    return this.options.units === 'in' ? 'LETTER' : 'A4';
  }

  /** What is still free on this page. */
  get room(): Box {
    const { width, height } = this.document.page;
    const bottom = height - PAGE_MARGIN - FOOTER_HEIGHT;
    return { x: PAGE_MARGIN, y: this.y, width: width - 2 * PAGE_MARGIN, height: bottom - this.y };
  }

  newPage(): void {
    this.document.addPage({ size: this.size, layout: 'landscape', margin: 0 });
    this.y = PAGE_MARGIN;
    const { x, y, width, height } = this.room;
    const footer = { size: 8, colour: MUTED };
    this.rule(x, y + height + 8, width);
    this.text(`Retazo · ${this.document.info.Title ?? ''}`, x, y + height + 13, { ...footer, width: width - 60 });
    this.text(String(++this.pageCount), x + width, y + height + 13, { ...footer, anchor: 'end' });
  }

  /** Starts a new page unless `height` fits on this one. Tells whether it did. */
  makeRoom(height: number): boolean {
    if (this.room.height >= height) return false;
    this.newPage();
    return true;
  }

  rule(x: number, y: number, width: number, colour = RULE): void {
    this.document
      .moveTo(x, y)
      .lineTo(x + width, y)
      .lineWidth(0.5)
      .stroke(colour);
  }

  /** One line, with its top at `y`. */
  text(content: string, x: number, y: number, style: TextStyle = {}): void {
    const { colour = INK, width = Infinity, anchor = 'start' } = style;
    const line = this.shortened(this.printable(content), width, style);
    const length = this.widthOf(line, style);
    const left = x - { start: 0, middle: length / 2, end: length }[anchor];
    this.document.fillColor(colour).text(line, left, y, { lineBreak: false });
  }

  widthOf(content: string, { size = 10, bold = false }: TextStyle): number {
    return this.document.font(bold ? this.fonts.bold : this.fonts.regular, size).widthOfString(content);
  }

  say(message: Message): string {
    return message[this.options.language];
  }

  number(value: number, digits = 1): string {
    const format =
      this.numbers.get(digits) ??
      new Intl.NumberFormat(this.options.language, { maximumFractionDigits: digits, useGrouping: false });
    this.numbers.set(digits, format);
    return format.format(value);
  }

  /** Without its unit. */
  measure(millimetres: number): string {
    return this.options.units === 'in' ? this.number(millimetres / 25.4, 3) : this.number(millimetres);
  }

  /** As in `400 × 600 mm`. */
  measures(...millimetres: number[]): string {
    return `${millimetres.map((side) => this.measure(side)).join(' × ')} ${this.options.units}`;
  }

  /** The end of a name is kept, because that is where a garment's size is. */
  private shortened(text: string, width: number, style: TextStyle): string {
    let line = text;
    for (let kept = text.length; kept > 1 && width < Infinity && this.widthOf(line, style) > width;) {
      kept = Math.min(kept - 1, Math.floor((kept * width) / this.widthOf(line, style)));
      const tail = Math.max(0, Math.floor(kept / 2));
      line = `${text.slice(0, Math.max(0, kept - tail))}…${text.slice(text.length - tail)}`;
    }
    return line;
  }

  private printable(content: string): string {
    const line = oneLine(content).slice(0, 400);
    if (this.fonts.isUnicode) return line;
    return line.replace(BEYOND_WESTERN, (letter) => letter.normalize('NFKD').replace(BEYOND_WESTERN, '') || '?');
  }
}
