/** A table that is edited in place like a spreadsheet, for any rows and fields. */
package org.taktline.ui.internal.table;
