import { mount } from 'svelte';
import './ui/base.css';
import App from './App.svelte';
import { host } from './host/host.ts';
import { attempt, settings } from './state/index.ts';

settings.restore(await attempt(() => host.loadSettings()));
mount(App, { target: document.body });
