package org.pitledger.service.web;

/** A job that a caller may do. */
public enum Role {
    TABLE,
    SURVEILLANCE,
    ACCOUNTING,
    AUDITOR,
    ADMIN
}
