namespace Base64Gen;

/// <summary>A ready-made codec for each <see cref="Preset"/>.</summary>
/// <remarks>The classes are not static, so that each can be a type argument.</remarks>
public static partial class Codecs
{
    /// <summary>The codec for a preset that is chosen at run time.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such preset.</exception>
    public static Codec Get(Preset preset) => preset switch
    {
        Preset.Base64 => Base64.Instance,
        Preset.Base64Url => Base64Url.Instance,
        Preset.Base64Mime => Base64Mime.Instance,
        Preset.Base64Lenient => Base64Lenient.Instance,
        Preset.UrlToken => UrlToken.Instance,
        Preset.Base32 => Base32.Instance,
        Preset.Base32Hex => Base32Hex.Instance,
        Preset.Base32Lenient => Base32Lenient.Instance,
        Preset.Base32Crockford => Base32Crockford.Instance,
        Preset.ZBase32 => ZBase32.Instance,
        Preset.Base16 => Base16.Instance,
        Preset.Base36 => Base36.Instance,
        Preset.Base58 => Base58.Instance,
        Preset.Base62 => Base62.Instance,
        Preset.Base45 => Base45.Instance,
        Preset.Base16Lower => Base16Lower.Instance,
        Preset.Base64UrlPadded => Base64UrlPadded.Instance,
        Preset.Ulid => Ulid.Instance,
        Preset.TypeId => TypeId.Instance,
        Preset.Base85 => Base85.Instance,
        Preset.Z85 => Z85.Instance,
        _ => throw new ArgumentOutOfRangeException(nameof(preset), preset, "There is no such preset."),
    };

    /// <inheritdoc cref="Preset.Base64"/>
    [Alphabet(Preset.Base64)]
    public sealed partial class Base64 { private Base64() { } }

    /// <inheritdoc cref="Preset.Base64Url"/>
    [Alphabet(Preset.Base64Url)]
    public sealed partial class Base64Url { private Base64Url() { } }

    /// <inheritdoc cref="Preset.Base64Mime"/>
    [Alphabet(Preset.Base64Mime)]
    public sealed partial class Base64Mime { private Base64Mime() { } }

    /// <inheritdoc cref="Preset.Base64Lenient"/>
    [Alphabet(Preset.Base64Lenient)]
    public sealed partial class Base64Lenient { private Base64Lenient() { } }

    /// <inheritdoc cref="Preset.UrlToken"/>
    [Alphabet(Preset.UrlToken)]
    public sealed partial class UrlToken { private UrlToken() { } }

    /// <inheritdoc cref="Preset.Base32"/>
    [Alphabet(Preset.Base32)]
    public sealed partial class Base32 { private Base32() { } }

    /// <inheritdoc cref="Preset.Base32Hex"/>
    [Alphabet(Preset.Base32Hex)]
    public sealed partial class Base32Hex { private Base32Hex() { } }

    /// <inheritdoc cref="Preset.Base32Lenient"/>
    [Alphabet(Preset.Base32Lenient)]
    public sealed partial class Base32Lenient { private Base32Lenient() { } }

    /// <inheritdoc cref="Preset.Base32Crockford"/>
    [Alphabet(Preset.Base32Crockford)]
    public sealed partial class Base32Crockford { private Base32Crockford() { } }

    /// <inheritdoc cref="Preset.ZBase32"/>
    [Alphabet(Preset.ZBase32)]
    public sealed partial class ZBase32 { private ZBase32() { } }

    /// <inheritdoc cref="Preset.Base16"/>
    [Alphabet(Preset.Base16)]
    public sealed partial class Base16 { private Base16() { } }

    /// <inheritdoc cref="Preset.Base36"/>
    [Alphabet(Preset.Base36)]
    public sealed partial class Base36 { private Base36() { } }

    /// <inheritdoc cref="Preset.Base58"/>
    [Alphabet(Preset.Base58)]
    public sealed partial class Base58
    {
        private Base58() { }

        internal static ReadOnlySpan<byte> Values => default(GeneratedAlphabet).Values;
    }

    /// <inheritdoc cref="Preset.Base62"/>
    [Alphabet(Preset.Base62)]
    public sealed partial class Base62 { private Base62() { } }

    /// <inheritdoc cref="Preset.Base45"/>
    [Alphabet(Preset.Base45)]
    public sealed partial class Base45 { private Base45() { } }

    /// <inheritdoc cref="Preset.Base16Lower"/>
    [Alphabet(Preset.Base16Lower)]
    public sealed partial class Base16Lower { private Base16Lower() { } }

    /// <inheritdoc cref="Preset.Base64UrlPadded"/>
    [Alphabet(Preset.Base64UrlPadded)]
    public sealed partial class Base64UrlPadded { private Base64UrlPadded() { } }

    /// <inheritdoc cref="Preset.Ulid"/>
    [Alphabet(Preset.Ulid)]
    public sealed partial class Ulid { private Ulid() { } }

    /// <inheritdoc cref="Preset.TypeId"/>
    [Alphabet(Preset.TypeId)]
    public sealed partial class TypeId { private TypeId() { } }

    /// <inheritdoc cref="Preset.Base85"/>
    [Alphabet(Preset.Base85)]
    public sealed partial class Base85 { private Base85() { } }

    /// <inheritdoc cref="Preset.Z85"/>
    [Alphabet(Preset.Z85)]
    public sealed partial class Z85 { private Z85() { } }
}
