/** The auditor's pages: the checkpoint, the key, and a replay with its workpaper. */
@NullMarked
package org.pitledger.service.audit.pages;

import org.jspecify.annotations.NullMarked;
