#pragma once

#include <QObject>

// Each declares a data member, and the property of the same name by which QML reads it.
#define CONSTANT_PROPERTY(Type, name)                                                                                  \
    Q_PROPERTY(Type name MEMBER name CONSTANT) Type name {}
#define CHANGING_PROPERTY(Type, name, signal)                                                                          \
    Q_PROPERTY(Type name MEMBER name NOTIFY signal) Type name {}
