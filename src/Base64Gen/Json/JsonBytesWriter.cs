using System.Text.Encodings.Web;
using System.Text.Json;
using Base64Gen.Buffers;
using Base64Gen.CompilerServices;

namespace Base64Gen.Json;

/// <summary>Writes encoded bytes as <c>WriteStringValue</c> would, but looks for no escape where none can occur.</summary>
internal sealed class JsonBytesWriter(Codec codec)
{
    private readonly bool _defaultEscapes = EscapesAny(JavaScriptEncoder.Default, codec.Alphabet);
    private readonly bool _relaxedEscapes = EscapesAny(JavaScriptEncoder.UnsafeRelaxedJsonEscaping, codec.Alphabet);

    public void Write(Utf8JsonWriter writer, ReadOnlySpan<byte> bytes)
    {
        const int Quotes = 2;
        using var buffer = new Rented<byte>(checked(codec.GetMaxEncodedLength(bytes.Length) + Quotes));
        int length = codec.EncodeToUtf8(bytes, buffer.Span[1..]);

        // A raw value gets no line of its own in an indented array.
        JsonWriterOptions options = writer.Options;
        if (!options.Indented && !MayEscape(options.Encoder))
            JsonStrings.WriteRaw(writer, buffer.Span[..(length + Quotes)]);
        else
            JsonStrings.Write(writer, buffer.Span.Slice(1, length));
    }

    private static bool EscapesAny(JavaScriptEncoder encoder, IAlphabet alphabet)
    {
        bool pads = alphabet.Traits.HasFlag(AlphabetTraits.WritesPadding);
        ReadOnlySpan<byte> padding = pads ? alphabet.Punctuation[..1] : [];
        ReadOnlySpan<byte> separator = alphabet.LineLength > 0 ? alphabet.Punctuation[1..] : [];

        // That leaves count digits, which neither encoder escapes.
        return encoder.FindFirstCharacterToEncodeUtf8([.. alphabet.Symbols, .. padding, .. separator]) >= 0;
    }

    /// <summary>A user's own encoder is always asked, since its answer may depend on more than the one character.</summary>
    private bool MayEscape(JavaScriptEncoder? encoder)
    {
        if (encoder is null || encoder == JavaScriptEncoder.Default)
            return _defaultEscapes;
        return encoder != JavaScriptEncoder.UnsafeRelaxedJsonEscaping || _relaxedEscapes;
    }
}
