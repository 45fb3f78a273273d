#pragma once

#include <functional>
#include <memory>
#include <vector>

namespace halfmoon {

/// Tells its subscribers that something has changed, as a Qt signal would. For one thread.
class Notifier {
public:
    /// Calls end when the last copy of this does.
    using Subscription = std::shared_ptr<const std::function<void()>>;

    [[nodiscard]] Subscription subscribe(std::function<void()> call) {
        std::erase_if(subscribers_, [](const auto& subscriber) { return subscriber.expired(); });
        auto subscription = std::make_shared<const std::function<void()>>(std::move(call));
        subscribers_.push_back(subscription);
        return subscription;
    }

    void notify() const {
        // A copy, since a subscriber may add another.
        for (const auto& subscriber : std::vector(subscribers_)) {
            if (const Subscription call = subscriber.lock()) {
                (*call)();
            }
        }
    }

private:
    std::vector<Subscription::weak_type> subscribers_;
};

} // namespace halfmoon
