/** What an auditor takes away: the checkpoint, the key, and a replay with its workpaper. */
@NullMarked
package org.pitledger.service.console.audit;

import org.jspecify.annotations.NullMarked;
