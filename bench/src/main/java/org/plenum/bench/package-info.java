/** Benchmarks, and the generators of their large inputs. docs/performance.md says how to run them. */
package org.plenum.bench;
