#include "src/devices/audio/alsa_probing.h"

#include "src/formats/text/words.h"

#include <alsa/asoundlib.h>
#include <dlfcn.h>

namespace halfmoon {

bool isAlsaConverter(const std::string& name) {
    return findWord({"a52", "jack", "lavrate", "null", "oss", "samplerate", "speex", "speexrate", "upmix", "vdownmix"},
                    name)
        .has_value();
}

} // namespace halfmoon

/// PortAudio tries every ALSA device in both directions, and cannot be told not to. Most of that time goes to
/// microphones and detours: "a52" loads all of FFmpeg, and "jack" joins the server twice. The dynamic linker lets this
/// stand in for ALSA's own function, and so turn those away. A device that is defined in terms of one still opens.
extern "C" int snd_pcm_open(snd_pcm_t** pcm, const char* name, snd_pcm_stream_t stream, int mode) {
    static const auto alsas = reinterpret_cast<decltype(&snd_pcm_open)>(dlsym(RTLD_NEXT, "snd_pcm_open"));
    return stream == SND_PCM_STREAM_CAPTURE || halfmoon::isAlsaConverter(name) ? -ENODEV
                                                                               : alsas(pcm, name, stream, mode);
}
