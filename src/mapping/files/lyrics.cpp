#include "src/mapping/files/lyrics.h"

#include "src/formats/text/encoding.h"

#include <algorithm>
#include <map>
#include <utility>

namespace halfmoon {
namespace {

constexpr std::size_t kMostSyllables = 100'000;
/// A line that the file does not end is broken at a stop once it has so many bytes, and at any word beyond the second.
constexpr std::size_t kShortLineBytes = 24;
constexpr std::size_t kLongLineBytes = 56;

struct LyricEvent {
    double seconds = 0;
    std::string bytes;
};

std::vector<LyricEvent> lyricEventsOf(const MidiFile& file) {
    using ByTrack = std::map<int, std::vector<LyricEvent>>;
    ByTrack lyrics;
    ByTrack texts;
    bool isKaraoke = false;
    std::size_t count = 0;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; count < kMostSyllables && reader.next(event);) {
        if (!event.isMeta || (event.meta != MetaType::lyric && event.meta != MetaType::text)) {
            continue;
        }
        // A karaoke file's headings begin with '@'.
        if (event.text().starts_with('@')) {
            isKaraoke = isKaraoke || event.text().starts_with("@K") || event.text().starts_with("@T");
        } else {
            (event.meta == MetaType::lyric ? lyrics : texts)[event.track].push_back(
                {event.seconds, std::string(event.text())});
            ++count;
        }
    }
    const ByTrack& tracks = lyrics.empty() && isKaraoke ? texts : lyrics;
    const auto fullest = std::ranges::max_element(tracks, {}, [](const auto& track) { return track.second.size(); });
    return fullest != tracks.end() ? fullest->second : std::vector<LyricEvent>();
}

bool hasKaraokeLineMark(std::string_view bytes) {
    return bytes.starts_with('/') || bytes.starts_with('\\');
}

void breakLongLines(std::vector<Syllable>& syllables) {
    const bool hasLines = std::ranges::count(syllables, true, &Syllable::beginsLine) > 1;
    std::size_t lineBytes = 0;
    bool followsStop = false;
    for (Syllable& syllable : syllables) {
        const bool isFull = lineBytes > kLongLineBytes || (!hasLines && followsStop && lineBytes > kShortLineBytes);
        if (syllable.text.starts_with(' ') && isFull) {
            syllable.text.erase(0, 1);
            syllable.beginsLine = true;
        }
        syllable.beginsLine = syllable.beginsLine || lineBytes > 2 * kLongLineBytes;
        lineBytes = (syllable.beginsLine ? 0 : lineBytes) + syllable.text.size();
        followsStop = std::string_view(".,;:!?").find(syllable.text.back()) != std::string_view::npos;
    }
}

} // namespace

std::vector<Syllable> lyricsOf(const MidiFile& file) {
    const std::vector<LyricEvent> events = lyricEventsOf(file);
    // Karaoke files and many others part their words with spaces. In the others every syllable ends one, unless it has
    // a hyphen.
    const bool spacesEndWords = std::ranges::any_of(events, [](const LyricEvent& event) {
        return hasKaraokeLineMark(event.bytes) || event.bytes.starts_with(' ') || event.bytes.ends_with(' ');
    });
    std::vector<Syllable> syllables;
    bool beginsLine = true;
    bool beginsWord = false;
    for (const auto& [seconds, bytes] : events) {
        const bool hasLineMark = hasKaraokeLineMark(bytes);
        std::string text = decodeTrackName(std::string_view(bytes).substr(hasLineMark ? 1 : 0));
        const bool hasHyphen = text.ends_with('-');
        // Hyphens and the lines that draw a syllable out are not sung.
        text.erase(text.find_last_not_of("-_ ") + 1);
        // Further verses stand under the same notes.
        if (!text.empty() && !syllables.empty() && syllables.back().seconds == seconds) {
            continue;
        }
        beginsLine = beginsLine || hasLineMark || bytes.starts_with('\r') || bytes.starts_with('\n');
        beginsWord = beginsWord || bytes.starts_with(' ');
        if (!text.empty()) {
            syllables.push_back({seconds, (beginsWord && !beginsLine ? " " : "") + text, beginsLine});
            beginsLine = false;
            beginsWord = !spacesEndWords;
        }
        beginsWord = !hasHyphen && (beginsWord || bytes.ends_with(' '));
        beginsLine = beginsLine || bytes.ends_with('\r') || bytes.ends_with('\n');
    }
    breakLongLines(syllables);
    return syllables;
}

} // namespace halfmoon
