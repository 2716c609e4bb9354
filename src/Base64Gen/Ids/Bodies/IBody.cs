using Base64Gen.Kernels;

namespace Base64Gen.Ids;

/// <summary>How one kind of value becomes the symbols between an id's prefix and its check symbols, and back.</summary>
/// <remarks>Each kind is an empty struct, so that the JIT compiles the reader and the writer anew for it.</remarks>
internal interface IBody<TValue>
    where TValue : struct
{
    int Length(in TValue value);

    /// <summary>Fills a span of the value's <see cref="Length"/>.</summary>
    void Write<TChar>(in TValue value, Span<TChar> body)
        where TChar : unmanaged;

    /// <summary>Reads a body of a length that the layout allows. False if a character is no symbol, or no value has this text.</summary>
    bool TryRead<TChar>(ReadOnlySpan<TChar> body, out TValue value)
        where TChar : unmanaged;

    /// <summary>Why <see cref="TryRead"/> refused a body of nothing but symbols, and at which of them.</summary>
    Fault Refusal(ReadOnlySpan<byte> body);
}
