#!/usr/bin/env node
require('../dist/tagsmith.cjs');
