#pragma once

#include "src/instrument/host.h"

#include <QObject>

#include <vector>

namespace halfmoon {

/// What the player should know of: a missing device, a file with an error. The window shows these, and without a
/// window they go to the terminal. Main thread only.
class Notices : public QObject {
    Q_OBJECT

public:
    using Weight = NoticeWeight;

    struct Notice {
        /// What it is about, such as "audio". A later notice on a topic replaces the earlier one.
        QString topic;
        /// Plain text, never markup.
        QString text;
        Weight weight = Weight::problem;

        bool operator==(const Notice&) const = default;
    };

    void post(const QString& topic, const QString& text, Weight weight = Weight::problem);
    void withdraw(const QString& topic);
    /// For the instrument, which knows no Qt.
    NoticeSink sink();
    const std::vector<Notice>& all() const { return notices_; }

signals:
    void posted(const QString& text);
    void changed();

private:
    std::vector<Notice> notices_;
};

} // namespace halfmoon
