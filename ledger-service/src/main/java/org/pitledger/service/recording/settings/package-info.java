/** The property's settings, which live in the log. */
@NullMarked
package org.pitledger.service.recording.settings;

import org.jspecify.annotations.NullMarked;
