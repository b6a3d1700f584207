/** The property's settings, which live in the log. */
@NullMarked
package org.pitledger.service.settings;

import org.jspecify.annotations.NullMarked;
