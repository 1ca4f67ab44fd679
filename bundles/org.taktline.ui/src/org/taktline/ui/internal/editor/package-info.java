/** The line editor: its frame, faults, outline and properties. */
package org.taktline.ui.internal.editor;
