/** What Taktline's own UI bundles share: the model editor's base, forms, colours and ids. */
package org.taktline.ui.kit;
