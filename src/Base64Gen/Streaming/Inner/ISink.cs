namespace Base64Gen.Streaming.Inner;

/// <summary>The stream or writer that one of our streams writes to.</summary>
internal interface ISink<T>
{
    /// <summary>The stream or writer itself, to dispose.</summary>
    IDisposable Inner { get; }

    void Write(ArraySegment<T> output);

    Task WriteAsync(ArraySegment<T> output, CancellationToken cancellation);

    void Flush();

    Task FlushAsync(CancellationToken cancellation);
}
