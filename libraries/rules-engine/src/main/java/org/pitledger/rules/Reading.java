package org.pitledger.rules;

/** Which cards a wager needs in order to be settled. */
public enum Reading {
    DEALER,
    BOARD,
    /** All of the seat's cards. */
    SEAT,
    /** The two that the seat plays. */
    SET
}
