/** What can be edited of each part of a line, as rows and fields. */
package org.taktline.ui.internal.fields;
