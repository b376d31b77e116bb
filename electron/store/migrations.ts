/**
 * Entry N takes the database from version N to N + 1. Append only: shops have databases of every version.
 * With each new entry, add a sample of that version to test/book/samples.
 *
 * Lengths are in mm, areas in mm², prices per m², times in ISO 8601 (UTC).
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE materials (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    name_key TEXT NOT NULL UNIQUE,
    thickness REAL,
    price REAL,
    grain INTEGER NOT NULL,
    gap REAL,
    margin REAL,
    min_remnant_area REAL NOT NULL,
    min_remnant_width REAL NOT NULL,
    removed INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  -- A row stays when its quantity reaches 0: remnants name it as their parent, and a cut can be undone.
  CREATE TABLE stock (
    code TEXT PRIMARY KEY,
    material INTEGER NOT NULL REFERENCES materials,
    kind TEXT NOT NULL CHECK (kind IN ('sheet', 'roll', 'shape')),
    quantity INTEGER NOT NULL CHECK (quantity >= 0),
    remnant INTEGER NOT NULL,
    length REAL NOT NULL CHECK (length >= 0),
    width REAL NOT NULL,
    area REAL NOT NULL,
    location TEXT NOT NULL,
    parent TEXT REFERENCES stock,
    cut INTEGER REFERENCES cuts,
    added_at TEXT NOT NULL,
    edition TEXT NOT NULL
  ) STRICT;
  CREATE INDEX stock_by_material ON stock (material, quantity);
  CREATE INDEX stock_by_cut ON stock (cut);
  CREATE INDEX stock_by_parent ON stock (parent);

  -- Bulky, and so kept apart from the rows that lists read.
  CREATE TABLE pieces (
    stock TEXT PRIMARY KEY REFERENCES stock ON DELETE CASCADE,
    json TEXT NOT NULL
  ) STRICT;

  -- Every change of stock that is not a cut. The area is negative where stock goes.
  CREATE TABLE adjustments (
    stock TEXT NOT NULL REFERENCES stock ON DELETE CASCADE,
    reason TEXT NOT NULL CHECK (reason IN ('added', 'corrected', 'scrapped')),
    area REAL NOT NULL,
    at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX adjustments_by_stock ON adjustments (stock);

  CREATE TABLE jobs (
    id TEXT PRIMARY KEY,
    fingerprint TEXT NOT NULL,
    name TEXT NOT NULL,
    material INTEGER REFERENCES materials,
    cancelled INTEGER NOT NULL,
    layouts INTEGER NOT NULL,
    placed INTEGER NOT NULL,
    unplaced INTEGER NOT NULL,
    part_area REAL NOT NULL,
    stock_area REAL NOT NULL,
    cost REAL,
    search_text TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX jobs_by_fingerprint ON jobs (fingerprint);

  CREATE TABLE job_files (
    job TEXT PRIMARY KEY REFERENCES jobs,
    gzip BLOB NOT NULL
  ) STRICT;

  CREATE TABLE runs (
    job TEXT NOT NULL REFERENCES jobs,
    at TEXT NOT NULL,
    json TEXT NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_job ON runs (job);

  CREATE TABLE sends (
    job TEXT NOT NULL REFERENCES jobs,
    layout INTEGER NOT NULL,
    machine TEXT NOT NULL,
    status TEXT NOT NULL,
    bytes INTEGER NOT NULL,
    detail TEXT,
    at TEXT NOT NULL
  ) STRICT;
  CREATE INDEX sends_by_job ON sends (job);

  -- The amount counts pieces; on a roll, millimetres.
  CREATE TABLE reservations (
    job TEXT NOT NULL REFERENCES jobs,
    layout INTEGER NOT NULL,
    stock TEXT NOT NULL REFERENCES stock ON DELETE CASCADE,
    amount REAL NOT NULL,
    PRIMARY KEY (job, layout)
  ) STRICT;
  CREATE INDEX reservations_by_stock ON reservations (stock);

  CREATE TABLE cuts (
    id INTEGER PRIMARY KEY,
    job TEXT NOT NULL REFERENCES jobs,
    layout INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    material INTEGER REFERENCES materials,
    stock TEXT REFERENCES stock,
    used_area REAL NOT NULL,
    part_area REAL NOT NULL,
    kept_area REAL NOT NULL,
    scrap_area REAL NOT NULL,
    cost REAL NOT NULL,
    saved REAL NOT NULL,
    roll_json TEXT,
    at TEXT NOT NULL,
    UNIQUE (job, layout)
  ) STRICT;
  CREATE INDEX cuts_by_stock ON cuts (stock);
  `,
];
