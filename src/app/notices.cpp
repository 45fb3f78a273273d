#include "src/app/notices.h"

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
    const auto count = std::erase_if(notices_, [&](const Notice& notice) { return notice.topic == topic; });
    if (count > 0) {
        emit changed();
    }
}

NoticeSink Notices::sink() {
    return [this](const std::string& topic, const std::string& text, Weight weight) {
        text.empty() ? withdraw(topic.c_str()) : post(topic.c_str(), QString::fromStdString(text), weight);
    };
}

} // namespace halfmoon
