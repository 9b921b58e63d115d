#include "longhand/platform/zip.hpp"

#include "longhand/input/toml/decode.hpp"
#include "longhand/support/error.hpp"
#include "longhand/support/text.hpp"

#include <algorithm>
#include <array>
#include <istream>
#include <unzip.h>

namespace longhand {
namespace {

[[noreturn]] void refuse_damaged_zip() {
    throw InputError({}, "the zip is damaged, or is no zip", "download it again, or ask for the sheet itself");
}

std::istream& zip_stream(void* handle) { return *static_cast<std::istream*>(handle); }

/// Lets minizip read a stream. Its versions differ in the types of these arguments.
void* open_zip(std::istream& stream) {
    zlib_filefunc64_def functions{};
    functions.opaque = &stream;
    functions.zopen64_file = [](void* opaque, auto, auto) { return opaque; };
    functions.zclose_file = [](void*, void*) { return 0; };
    functions.zerror_file = [](void*, void* handle) { return zip_stream(handle).bad() ? 1 : 0; };
    functions.ztell64_file = [](void*, void* handle) { return static_cast<ZPOS64_T>(zip_stream(handle).tellg()); };
    functions.zread_file = [](void*, void* handle, void* buffer, auto size) {
        zip_stream(handle).read(static_cast<char*>(buffer), static_cast<std::streamsize>(size));
        return static_cast<decltype(size)>(zip_stream(handle).gcount());
    };
    functions.zseek64_file = [](void*, void* handle, ZPOS64_T offset, int origin) {
        const auto from = origin == ZLIB_FILEFUNC_SEEK_SET   ? std::ios::beg
                          : origin == ZLIB_FILEFUNC_SEEK_END ? std::ios::end
                                                             : std::ios::cur;
        zip_stream(handle).clear();
        return zip_stream(handle).seekg(static_cast<std::streamoff>(offset), from) ? 0L : -1L;
    };
    return unzOpen2_64("", &functions);
}

/// A name that is not UTF-8 is in the code page of DOS, as Windows writes it, or in Windows-1252. The first has its
/// common letters below 0xC0, and the second from there on.
std::string decoded_zip_name(const std::string& bytes) {
    constexpr std::u32string_view code_page_850 = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø_Ø_ƒáíóúñÑªº_____________ÁÂÀ________"
                                                  U"______ãÃ________ðÐÊËÈıÍÎÏ_____Ì_ÓßÔÒõÕµþÞÚÛÙýÝ__________________";
    const auto is_dos_letter = [](unsigned char byte) { return byte >= 0x80 && byte < 0xC0; };
    if (!is_windows_1252(bytes) || std::ranges::none_of(bytes, is_dos_letter)) {
        return decode_text(bytes);
    }
    std::string name;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        name += utf8(byte < 0x80 ? byte : code_page_850[byte - 0x80]);
    }
    return name;
}

} // namespace

ZipReader::ZipReader(std::istream& stream) : archive_(open_zip(stream), unzClose) {
    if (!archive_) {
        refuse_damaged_zip();
    }
}

bool ZipReader::next() {
    const int status = has_begun_ ? unzGoToNextFile(archive_.get()) : unzGoToFirstFile(archive_.get());
    has_begun_ = true;
    if (status == UNZ_END_OF_LIST_OF_FILE) {
        return false;
    }
    unz_file_info64 entry{};
    std::array<char, 1024> name{}; // Its last byte stays 0.
    if (status != UNZ_OK || unzGetCurrentFileInfo64(archive_.get(), &entry, name.data(), name.size() - 1, nullptr, 0,
                                                    nullptr, 0) != UNZ_OK) {
        refuse_damaged_zip();
    }
    name_ = replaced(decoded_zip_name(name.data()), "\\", "/");
    size_ = entry.uncompressed_size;
    is_encrypted_ = (entry.flag & 1U) != 0;
    has_known_method_ = entry.compression_method == 0 || entry.compression_method == Z_DEFLATED;
    return true;
}

std::string ZipReader::read() {
    if (is_encrypted_) {
        throw InputError({}, "the zip is locked with a password", "unpack it yourself, or ask for the sheet itself");
    }
    if (!has_known_method_) {
        throw InputError({}, "the zip is packed by a method other than Deflate", "unpack it yourself");
    }
    if (unzOpenCurrentFile(archive_.get()) != UNZ_OK) {
        refuse_damaged_zip();
    }
    std::string bytes(static_cast<std::size_t>(size_), '\0');
    const int got = size_ == 0 ? 0 : unzReadCurrentFile(archive_.get(), bytes.data(), static_cast<unsigned>(size_));
    // Closing compares the checksum.
    if (unzCloseCurrentFile(archive_.get()) != UNZ_OK || got < 0 || static_cast<std::uint64_t>(got) != size_) {
        refuse_damaged_zip();
    }
    return bytes;
}

} // namespace longhand
