#pragma once

#include <QTest>

#include <cmath>

// Comparisons of measured figures that print the figure when they fail. A NaN fails all of them.

#define CHECK_BETWEEN(measured, from, to)                                                                              \
    do {                                                                                                               \
        const double checkedValue = (measured);                                                                        \
        const double checkedFrom = (from);                                                                             \
        const double checkedTo = (to);                                                                                 \
        QVERIFY2(checkedValue >= checkedFrom && checkedValue <= checkedTo,                                             \
                 qPrintable(QString::asprintf("%s is %.9g, outside %.9g to %.9g", #measured, checkedValue,             \
                                              checkedFrom, checkedTo)));                                               \
    } while (false)

#define CHECK_NEAR(measured, expected, tolerance)                                                                      \
    CHECK_BETWEEN(measured, (expected) - (tolerance), (expected) + (tolerance))
#define CHECK_BELOW(measured, limit) CHECK_BETWEEN(measured, -HUGE_VAL, limit)
#define CHECK_ABOVE(measured, limit) CHECK_BETWEEN(measured, limit, HUGE_VAL)
