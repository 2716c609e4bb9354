using System.Text;

namespace Base64Gen.DataUris;

/// <summary>Builds a serialized URL from a source text.</summary>
/// <param name="source">The text as it was given.</param>
/// <param name="origins">If a fault is to be placed, receives the index in the source of each character written.</param>
internal sealed class UrlWriter(string source, List<int>? origins)
{
    private readonly StringBuilder _text = new(source.Length);

    public int Length => _text.Length;

    /// <summary>Copies all but tabs and line breaks. It escapes what is not printable ASCII, and the characters given.</summary>
    public void Copy(int start, int end, string alsoEscaped = "")
    {
        for (int i = start; i < end; i++)
        {
            char character = source[i];
            if (character is '\t' or '\r' or '\n')
                continue;
            if (character is >= ' ' and <= '~' && (alsoEscaped.Length == 0 || !alsoEscaped.Contains(character)))
            {
                Add(character, i);
                continue;
            }

            int length = char.IsHighSurrogate(character) ? 2 : 1;
            foreach (byte unit in Encoding.UTF8.GetBytes(source.Substring(i, length)))
            {
                Add('%', i);
                Add("0123456789ABCDEF"[unit >> 4], i);
                Add("0123456789ABCDEF"[unit & 15], i);
            }

            i += length - 1;
        }
    }

    public void Add(char character, int origin)
    {
        _text.Append(character);
        origins?.Add(origin);
    }

    /// <summary>Takes back what was written from <paramref name="start"/> on.</summary>
    public void Truncate(int start)
    {
        origins?.RemoveRange(start, Length - start);
        _text.Length = start;
    }

    public string From(int start) => _text.ToString(start, Length - start);
}
