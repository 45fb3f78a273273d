#pragma once

#include "src/instrument/live_console.h"
#include "src/mapping/files/take_format.h"

#include <QFile>

namespace halfmoon {

/// Writes a performance as a standard MIDI file whose ticks are frames. On disk it is a whole, valid file at every
/// moment, holding all up to the last flush(). Everything here throws InputError.
class TakeWriter {
public:
    /// Never replaces a file. `values` are all the controls' at the start, and the pipes are taken as they are voiced
    /// now. `console` must outlive the writer.
    TakeWriter(const std::string& path, const LiveConsole& console, std::span<const float> values);

    /// In order of frame.
    void add(const Event& event);
    /// Makes the take last at least until `frame`.
    void flush(std::int64_t frame);

private:
    void addTime(std::int64_t frame);
    void addMeta(MetaType type, std::string_view data, std::int64_t frame = 0);
    void addOwn(const std::string& text, std::int64_t frame = 0);
    void writeAt(std::int64_t place, std::string_view bytes);
    [[noreturn]] void fail() const;

    QFile file_;
    const ConsoleSpec& console_;
    /// Of each keyboard, from 1.
    std::vector<int> channels_;
    std::string unwritten_;
    std::int64_t frame_ = 0;
    std::int64_t trackBytes_ = 0;
};

} // namespace halfmoon
