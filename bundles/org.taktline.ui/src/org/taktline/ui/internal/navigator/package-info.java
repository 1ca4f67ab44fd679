/** The perspective, and its view of lines and balances. */
package org.taktline.ui.internal.navigator;
