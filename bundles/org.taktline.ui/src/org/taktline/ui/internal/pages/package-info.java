/** The line editor's pages. */
package org.taktline.ui.internal.pages;
