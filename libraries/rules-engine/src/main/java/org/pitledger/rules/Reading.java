package org.pitledger.rules;

/** Cards that a wager may need to see. */
public enum Reading {
    DEALER,
    BOARD,
    /** All of the seat's cards. */
    SEAT,
    /** The two that the seat plays. */
    SET
}
