package org.aqualife.aquarium.census;

/** The size of the world. Fish are counted at the roots of their records, so each counts once even while it crosses. */
public record Census(int tanks, int subnets, long fish) {}
