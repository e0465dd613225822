/**
 * Results as JSON and as tables of text, so that the command line, the panel and the BIMserver plug-in say the same.
 *
 * <p>The JSON's keys are promised. These classes serve the front ends, and are not.
 */
package org.plenum.report;
