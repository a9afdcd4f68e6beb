import dayjs from 'dayjs';
import type { Plugin as EsbuildPlugin } from 'esbuild';
import { createEZTime, format } from 'eztime';
import esbuild from 'eztime/esbuild';
import handlebars from 'eztime/handlebars';
import liquid from 'eztime/liquid';
import rollup from 'eztime/rollup';
import vite from 'eztime/vite';
import webpack from 'eztime/webpack';
import Handlebars from 'handlebars';
import { Liquid } from 'liquidjs';
import { DateTime } from 'luxon';
import moment from 'moment';
import type { Plugin as RollupPlugin } from 'rollup';
import { Temporal } from 'temporal-polyfill';
import type { PluginOption } from 'vite';
import type { WebpackPluginInstance } from 'webpack';

export const plugins: [PluginOption, RollupPlugin, EsbuildPlugin, WebpackPluginInstance] = [
  vite(),
  rollup(),
  esbuild({ plugins: ['./x.js'] }),
  webpack(),
];

const instance = createEZTime({ tokens: { one: () => 1 } });
new Liquid().plugin(liquid({ instance }));
handlebars(Handlebars, { tokens: { one: () => 1 }, locale: 'de' });

const now = Temporal.Now.zonedDateTimeISO();
for (const value of [now, now.toInstant(), now.toPlainDate(), now.toPlainDateTime()]) format('%F', value);
for (const value of [moment(), dayjs(), DateTime.now()])
  format('%F', value, { locale: ['de', 'en'] as const });
