#pragma once

#include "src/instrument/notifier.h"

#include <QObject>

namespace halfmoon {

/// As QObject::connect(): `slot`, a member of `receiver` or a lambda, is called for as long as `receiver` lives.
template <typename Receiver, typename Slot>
void subscribe(Notifier& notifier, Receiver* receiver, Slot slot) {
    Notifier::Subscription subscription;
    if constexpr (std::is_member_function_pointer_v<Slot>) {
        subscription = notifier.subscribe(std::bind_front(slot, receiver));
    } else {
        subscription = notifier.subscribe(slot);
    }
    QObject::connect(receiver, &QObject::destroyed, [subscription]() mutable { subscription.reset(); });
}

} // namespace halfmoon
