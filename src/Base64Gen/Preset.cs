namespace Base64Gen;

/// <summary>Well-known alphabets with their rules.</summary>
#if !GENERATOR
public
#endif
enum Preset
{
    /// <summary>RFC 4648 section 4, padded.</summary>
    Base64 = 0,

    /// <summary>RFC 4648 section 5 without padding, as JOSE uses it.</summary>
    Base64Url = 1,

    /// <summary>Base64 in lines of 76. Skips space, tab, CR and LF, and allows trailing bits.</summary>
    Base64Mime = 2,

    /// <summary>Writes Base64. Reads Base64 and Base64Url, padded or not, skips whitespace and allows trailing bits.</summary>
    /// <remarks>A hyphen is a symbol here, so PEM armour and labels such as <c>sha384-</c> are read as data.</remarks>
    Base64Lenient = 3,

    /// <summary>Base64Url's symbols and a digit in place of padding, as <c>HttpServerUtility.UrlTokenEncode</c> writes.</summary>
    UrlToken = 4,

    /// <summary>RFC 4648 section 6, padded.</summary>
    Base32 = 5,

    /// <summary>RFC 4648 section 7, padded.</summary>
    Base32Hex = 6,

    /// <summary>Base32 as people type authenticator secrets: either case, padded or not, with whitespace and hyphens.</summary>
    Base32Lenient = 7,

    /// <summary>Crockford's symbols as a bit stream. Reads either case, O as 0, I and L as 1, and skips hyphens.</summary>
    /// <remarks>It is not <see cref="Ulid"/>, whose bits are grouped from the other end, and it reads no check symbol.</remarks>
    Base32Crockford = 8,

    /// <summary>z-base-32, without padding.</summary>
    ZBase32 = 9,

    /// <summary>Hexadecimal. Writes upper case and reads either.</summary>
    Base16 = 10,

    /// <summary>The whole input as one number, in the digits <c>0-9a-z</c>. Reads either case.</summary>
    Base36 = 11,

    /// <summary>The whole input as one number, in Bitcoin's symbols.</summary>
    Base58 = 12,

    /// <summary>The whole input as one number, in the digits <c>0-9A-Za-z</c>.</summary>
    Base62 = 13,

    /// <summary>RFC 9285, for QR codes.</summary>
    Base45 = 14,

    /// <summary>Hexadecimal. Writes lower case and reads either.</summary>
    Base16Lower = 15,

    /// <summary>RFC 4648 section 5 with padding, as Python's <c>urlsafe_b64encode</c> and <c>basenc</c> write it.</summary>
    Base64UrlPadded = 16,

    /// <summary>ULID: blocks of 16 bytes in 26 of Crockford's symbols. Writes upper case and reads either.</summary>
    Ulid = 17,

    /// <summary>The suffix of a TypeID: as <see cref="Ulid"/>, in lower case only.</summary>
    TypeId = 18,

    /// <summary>RFC 1924's symbols in blocks of 4 bytes, as Python's <c>b85encode</c> writes them.</summary>
    /// <remarks>It is not Adobe's Ascii85, which has a class of its own.</remarks>
    Base85 = 19,

    /// <summary>ZeroMQ's RFC 32. A short last block is an extension, as Python's <c>z85encode</c> writes it.</summary>
    Z85 = 20,
}
