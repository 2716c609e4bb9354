using Base64Gen.Tool.Decoding;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.NamedCodecs;

/// <summary>What <c>--codec</c> names: a preset, or a format that has a class of its own in the library.</summary>
internal abstract class NamedCodec(string name)
{
    /// <summary>The formats. Each can prove that a text is its own, by a checksum or an end marker.</summary>
    public static IReadOnlyList<NamedCodec> Formats { get; } =
    [
        new Ascii85Codec(),
        new Base58CheckCodec(),
        new Bech32Codec(Bech32Variant.Bech32),
        new Bech32Codec(Bech32Variant.Bech32m),
    ];

    public static IReadOnlyList<NamedCodec> All { get; } = [.. Enum.GetValues<Preset>().Select(each => new PresetCodec(each)), .. Formats];

    public string Name => name;

    /// <summary>The preset, or null for a format.</summary>
    public virtual Preset? Preset => null;

    public static NamedCodec Of(Preset preset) => All.First(codec => codec.Preset == preset);

    public static string List(IEnumerable<NamedCodec> codecs) => string.Join(", ", codecs.Select(codec => codec.Name));

    /// <summary>Case, hyphens and underscores do not count, so <c>z-base-32</c> and <c>Base64Url</c> are both found.</summary>
    public static NamedCodec Find(string name)
    {
        string plain = name.Replace("-", "").Replace("_", "").ToLowerInvariant();
        if (plain == "hex")
            return Of(Base64Gen.Preset.Base16);
        return All.FirstOrDefault(codec => codec.Name == plain)
            ?? throw new UsageException($"There is no codec '{name}'. Choose from {List(All)}.");
    }

    public abstract Dialect CreateDialect(OwnAlphabet? alphabet);

    public abstract PieceDecoder CreateDecoder();

    /// <summary>Refuses a <c>--prefix</c> that is missing, not valid or of no use to this codec.</summary>
    public virtual void CheckPrefix(string? prefix)
    {
        if (prefix is not null)
            throw new UsageException("--prefix needs --codec bech32 or --codec bech32m.");
    }

    /// <summary>Writes the text of the whole input. Returns a note for the user, or null.</summary>
    public abstract string? Encode(Stream input, Stream output, string? prefix);
}
