#include "src/live/notices.h"

#include <algorithm>

namespace halfmoon {

void Notices::post(const QString& topic, const QString& text, Weight weight) {
    const Notice notice{topic, text, weight};
    if (std::ranges::count(notices_, notice) > 0) {
        return;
    }
    std::erase_if(notices_, [&](const Notice& other) { return other.topic == topic; });
    notices_.push_back(notice);
    emit posted(text);
    emit changed();
}

void Notices::withdraw(const QString& topic) {
    if (std::erase_if(notices_, [&](const Notice& notice) { return notice.topic == topic; }) > 0) {
        emit changed();
    }
}

} // namespace halfmoon
