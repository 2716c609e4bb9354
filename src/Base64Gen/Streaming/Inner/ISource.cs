namespace Base64Gen.Streaming.Inner;

/// <summary>The stream or reader that one of our streams reads from.</summary>
internal interface ISource<T>
{
    /// <summary>The stream or reader itself, to dispose.</summary>
    IDisposable Inner { get; }

    int Read(ArraySegment<T> room);

    Task<int> ReadAsync(ArraySegment<T> room, CancellationToken cancellation);
}
