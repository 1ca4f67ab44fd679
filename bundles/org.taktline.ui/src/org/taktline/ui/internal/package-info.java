/** Parts that the editor, the view and the wizards share. */
package org.taktline.ui.internal;
