#!/usr/bin/env node
import '../dist/tagsmith.js';
