/** What all routes share: JSON in and out, limits, downloads, and the answer to a failure. Not promised API. */
package org.plenum.panel.http;
