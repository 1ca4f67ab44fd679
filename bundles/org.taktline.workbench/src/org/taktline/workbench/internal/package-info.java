/** The Taktline product: its window, menus and welcome page. */
package org.taktline.workbench.internal;
