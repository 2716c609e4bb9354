using Base64Gen.Errors;
using Base64Gen.Formats;

namespace Base64Gen.Tool.NamedCodecs;

internal sealed class Bech32Codec(Bech32Variant variant) : CheckedCodec(variant.ToString(), Cause.Bech32Shape)
{
    public const string LengthLimit = "A Bech32 text may have at most 32,768 characters here.";

    /// <summary>Nostr and age write texts past BIP 173's limit, so the tool's own is far higher.</summary>
    private const int MaxLength = 32_768;

    private const int Bip173Length = 90;

    protected override Codec Symbols => Bech32Symbols.Instance;

    protected override string Limit => LengthLimit;

    public override void CheckPrefix(string? prefix)
    {
        if (prefix is null)
            throw new UsageException($"A {Title} text starts with a prefix. Give it with --prefix, such as --prefix npub.");
        if (!Bech32Writer.IsPrefix(prefix))
            throw new UsageException($"--prefix is not valid. {FormatWords.Bech32Prefix}.");
    }

    public override byte[] Decode(string text, out string? prefix) => Bech32.Decode(text, out prefix, variant, MaxLength);

    protected override string TextOf(ReadOnlySpan<byte> data, string? prefix) => Bech32.Encode(prefix!, data, variant, MaxLength);

    protected override string? NoteOn(string text) => text.Length > Bip173Length
        ? $"The text has {text.Length:N0} characters. Readers that keep to BIP 173 refuse more than {Bip173Length}."
        : null;
}
