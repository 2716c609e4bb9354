using System.Diagnostics.CodeAnalysis;
using Base64Gen.DataUris;

namespace Base64Gen;

/// <summary>A <c>data:</c> URI, read as browsers read it: by the WHATWG Fetch standard's data: URL processor.</summary>
/// <remarks>
/// Unlike a browser, it also reads the URIs that browsers' media recorders write, such as
/// <c>data:video/webm;codecs=vp8,opus;base64,</c>. In a Base64 URI, a comma inside the <c>codecs</c> or <c>profiles</c> parameter
/// does not start the data.
/// </remarks>
public sealed class DataUri
{
    internal DataUri(string mediaType, byte[] data)
    {
        MediaType = mediaType;
        Data = data;
    }

    /// <summary>
    /// The media type in its normal form; <c>text/plain;charset=US-ASCII</c> if the URI's is missing or not well formed.
    /// </summary>
    public string MediaType { get; }

    /// <summary>The content.</summary>
    public byte[] Data { get; }

    /// <summary>
    /// Makes a Base64 data URI that can stand in a quoted HTML attribute, a CSS <c>url()</c> or a header without escaping.
    /// </summary>
    /// <param name="mediaType">
    /// Such as <c>image/png</c> or <c>text/plain; charset=utf-8</c>. Spaces around a semicolon are left out.
    /// </param>
    /// <param name="data">The content.</param>
    /// <exception cref="ArgumentException">The media type is not well formed, or would need escaping.</exception>
    public static string Create(string mediaType, ReadOnlySpan<byte> data)
    {
        if (mediaType is null)
            throw new ArgumentNullException(nameof(mediaType));
        return "data:" + SafeMediaType.From(mediaType) + ";base64," + Codecs.Base64.EncodeToString(data);
    }

    /// <summary>Reads a data URI, Base64 or percent-encoded.</summary>
    /// <param name="uri">The URI. Whitespace in its Base64 is skipped, even a space that was once a <c>+</c>.</param>
    /// <exception cref="FormatException">
    /// The text is not a valid data URI. A fault in its Base64 is a <see cref="DecodeException"/> with a position in
    /// <paramref name="uri"/>.
    /// </exception>
    public static DataUri Parse(string uri)
    {
        if (uri is null)
            throw new ArgumentNullException(nameof(uri));
        return DataUrlProcessor.Process(uri, throws: true)!;
    }

    /// <summary>Reads a data URI, or returns false. Never throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? uri, [NotNullWhen(true)] out DataUri? result)
    {
        result = uri is null ? null : DataUrlProcessor.Process(uri, throws: false);
        return result is not null;
    }
}
