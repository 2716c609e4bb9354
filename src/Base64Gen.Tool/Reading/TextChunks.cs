using System.Text;
using Base64Gen.Tool.IO;

namespace Base64Gen.Tool.Reading;

/// <summary>
/// Gives a text as UTF-8, whichever way it was saved. A chunk ends at a line end, unless a single line fills it. It never ends inside
/// a character or a percent escape, so its readers need not carry anything over.
/// </summary>
internal sealed class TextChunks(Input input)
{
    public const int Size = 128 * 1024;

    private const int SniffedBytes = 256;

    /// <summary>The text's encoding, if it is UTF-16 or UTF-32.</summary>
    public Encoding? WideEncoding { get; } = WideEncodingOf(input.Peek(SniffedBytes).Span);

    /// <summary>Whether the chunks so far had characters of Windows-1252.</summary>
    public bool IsWindows1252 { get; private set; }

    /// <summary>Whether a Ctrl-Z was left out at the end.</summary>
    public bool HasEndOfFile { get; private set; }

    /// <summary>Each chunk is valid only until the next one is read.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Read()
    {
        // A byte-order mark comes through as U+FEFF, which Layout skips.
        Stream text = WideEncoding is null
            ? input
            : Encoding.CreateTranscodingStream(input, WideEncoding, Encoding.UTF8, leaveOpen: true);
        byte[] buffer = new byte[Size];
        int held = 0;
        while (true)
        {
            held += text.ReadAtLeast(buffer.AsSpan(held), Size - held, throwOnEndOfStream: false);
            if (held < Size)
                break;

            int cut = CutOf(buffer);
            yield return InUtf8(buffer.AsMemory(0, cut));
            buffer.AsSpan(cut).CopyTo(buffer);
            held -= cut;
        }

        yield return InUtf8(WithoutEndOfFile(buffer.AsMemory(0, held)));
    }

    private ReadOnlyMemory<byte> InUtf8(ReadOnlyMemory<byte> chunk)
    {
        if (Windows1252.ToUtf8(chunk.Span) is not { } converted)
            return chunk;
        IsWindows1252 = true;
        return converted;
    }

    private ReadOnlyMemory<byte> WithoutEndOfFile(ReadOnlyMemory<byte> last)
    {
        int endOfFile = last.Span.IndexOf(Characters.EndOfFile);
        HasEndOfFile = endOfFile >= 0 && !last.Span[endOfFile..].ContainsAnyExcept(Characters.EndOfFile, (byte)'\r', (byte)'\n');
        return HasEndOfFile ? last[..endOfFile] : last;
    }

    private static int CutOf(ReadOnlySpan<byte> full)
    {
        // A Ctrl-Z goes to the next chunk, which may be the last.
        if (full.IndexOf(Characters.EndOfFile) is > 0 and int endOfFile)
            return endOfFile;

        int lineEnd = full.LastIndexOfAny((byte)'\n', (byte)'\r');
        if (lineEnd >= 0)
            return lineEnd + 1;

        // Cut before the last '%' or leading byte whose sequence may reach past the end.
        for (int cut = full.Length - 1; cut >= full.Length - 3; cut--)
        {
            if (full[cut] is (byte)'%' or >= 0xC0)
                return cut;
        }

        return full.Length;
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [_, _, 0, 0, not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, _, _, 0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when IsMostlyAscii(head, highByte: 1) => Encoding.Unicode,
        _ when IsMostlyAscii(head, highByte: 0) => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Encoded text is ASCII, so as UTF-16 every other byte is zero; as UTF-8 none is.</summary>
    private static bool IsMostlyAscii(ReadOnlySpan<byte> head, int highByte)
    {
        int units = head.Length / 2;
        int ascii = 0;
        for (int i = 0; i < units; i++)
        {
            ReadOnlySpan<byte> unit = head.Slice(2 * i, 2);
            if (unit[highByte] == 0 && unit[1 - highByte] != 0)
                ascii++;
        }

        return ascii > 0 && 2 * ascii >= units;
    }
}
