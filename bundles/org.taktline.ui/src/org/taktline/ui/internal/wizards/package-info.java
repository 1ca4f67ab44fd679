/** The wizards: new line, examples, import and export. */
package org.taktline.ui.internal.wizards;
