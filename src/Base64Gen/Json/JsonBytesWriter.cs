using System.Text.Encodings.Web;
using System.Text.Json;
using Base64Gen.Buffers;
using Base64Gen.CompilerServices;

namespace Base64Gen.Json;

/// <summary>Writes encoded bytes as <c>WriteStringValue</c> would, but looks for no escape where none can occur.</summary>
internal sealed class JsonBytesWriter(Codec codec)
{
    /// <summary>Text up to this size is built on the stack, since clearing a pooled buffer takes about as long as encoding.</summary>
    private const int MostOnStack = 8 * 1024;

    private readonly bool _defaultEscapes = EscapesAny(JavaScriptEncoder.Default, codec.Alphabet);
    private readonly bool _relaxedEscapes = EscapesAny(JavaScriptEncoder.UnsafeRelaxedJsonEscaping, codec.Alphabet);

    public void Write(Utf8JsonWriter writer, ReadOnlySpan<byte> bytes)
    {
        // A raw value gets no line of its own in an indented array.
        JsonWriterOptions options = writer.Options;
        bool isRaw = !options.Indented && !MayEscape(options.Encoder);
        int room = checked(codec.GetMaxEncodedLength(bytes.Length) + JsonStrings.Quotes);
        if (isRaw && room <= MostOnStack)
        {
            WriteRaw(writer, bytes, stackalloc byte[room]);
            return;
        }

        using var buffer = new Rented<byte>(room);
        if (isRaw)
        {
            WriteRaw(writer, bytes, buffer.Span);
            return;
        }

        int length = codec.EncodeToUtf8(bytes, buffer.Span);
        JsonStrings.Write(writer, buffer.Span[..length]);
    }

    private void WriteRaw(Utf8JsonWriter writer, ReadOnlySpan<byte> bytes, Span<byte> room)
    {
        int length = codec.EncodeToUtf8(bytes, room[1..]);
        JsonStrings.WriteRaw(writer, room[..(length + JsonStrings.Quotes)]);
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
