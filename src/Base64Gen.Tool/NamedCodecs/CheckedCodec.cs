using System.Text;
using Base64Gen.Errors;
using Base64Gen.Tool.Decoding;
using Base64Gen.Tool.Reading;

namespace Base64Gen.Tool.NamedCodecs;

/// <summary>A format with a checksum. Its texts are short, and each is read and written whole.</summary>
/// <param name="title">The format's name in a sentence.</param>
/// <param name="ownMark">What <see cref="FormatMarks"/> calls the format.</param>
internal abstract class CheckedCodec(string title, Cause ownMark) : NamedCodec(title.ToLowerInvariant())
{
    /// <summary>No text of these formats holds this many bytes, so the input can be refused without reading the rest.</summary>
    private const int TooManyBytes = 32 * 1024;

    public string Title => title;

    /// <summary>The codec for the format's symbols.</summary>
    protected abstract Codec Symbols { get; }

    /// <summary>A sentence that gives the format's limit.</summary>
    protected abstract string Limit { get; }

    /// <summary>Every printable character is passed to the format, which can best explain why one is not allowed.</summary>
    public override Dialect CreateDialect(OwnAlphabet? alphabet)
    {
        string printable = string.Concat(Enumerable.Range('!', '~' - '!' + 1).Select(character => (char)character));
        return new Dialect(Symbols, moreSymbols: printable) { OwnMark = ownMark, HasChecksum = true };
    }

    public override PieceDecoder CreateDecoder() => new CheckedDecoder(this);

    public override string? Encode(Stream input, Stream output, string? prefix)
    {
        byte[] data = new byte[TooManyBytes];
        int count = input.ReadAtLeast(data, data.Length, throwOnEndOfStream: false);
        string text;
        try
        {
            text = TextOf(data.AsSpan(0, count), prefix);
        }
        catch (ArgumentOutOfRangeException)
        {
            throw new BadInputException("The input is too long. " + Limit);
        }

        output.Write(Encoding.ASCII.GetBytes(text));
        return NoteOn(text);
    }

    /// <summary>Gives the bytes and any prefix, or throws <see cref="DecodeException"/>.</summary>
    public abstract byte[] Decode(string text, out string? prefix);

    protected abstract string TextOf(ReadOnlySpan<byte> data, string? prefix);

    /// <summary>What the user should know of a text that was just written.</summary>
    protected virtual string? NoteOn(string text) => null;
}
