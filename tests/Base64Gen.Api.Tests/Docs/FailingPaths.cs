namespace Base64Gen.Api.Tests.Docs;

/// <summary>Statements that run after a recipe and give it bad input. The server's recipe is tried with the integration tests.</summary>
internal static class FailingPaths
{
    /// <summary>Its pipes pause a writer at once, so a loop that left either one open would hang the other side.</summary>
    private const string PipeRig = """
        static (PipeWriter Producer, PipeReader Consumer, Pipe From, Pipe To, Task Loop) Start()
        {
            var options = new PipeOptions(pauseWriterThreshold: 1, resumeWriterThreshold: 1);
            Pipe from = new(options), to = new(options);
            return (from.Writer, to.Reader, from, to, EncodeAsync(from.Reader, to.Writer));
        }

        static Task Throws<T>(Task task) where T : Exception =>
            Xunit.Assert.ThrowsAnyAsync<T>(() => task.WaitAsync(TimeSpan.FromMinutes(1)));

        static async Task Produce(PipeWriter producer, string part)
        {
            while (!(await producer.WriteAsync(Encoding.UTF8.GetBytes(part))).IsCompleted)
                await Task.Yield();
        }

        """;

    public const string OfDecodingPipe = PipeRig + """
        var bad = Start();
        Task[] parties = [Produce(bad.Producer, "****"), bad.Consumer.CopyToAsync(Stream.Null), bad.Loop];
        foreach (Task party in parties)
            await Throws<DecodeException>(party);

        var cut = Start();
        Task consuming = cut.Consumer.CopyToAsync(Stream.Null);
        await cut.Producer.WriteAsync("Zm9vYg"u8.ToArray());
        await cut.Producer.CompleteAsync();
        await Throws<DecodeException>(consuming);
        await Throws<DecodeException>(cut.Loop);
        """;

    public static Dictionary<string, string> ByHeading { get; } = new()
    {
        ["A token for a URL"] = """
            foreach (string bad in new[] { "", token[..^3], token + "A", token + "=", "*" + token[1..] })
                Xunit.Assert.False(Codecs.Base64Url.TryDecodeFromChars(bad, secret, out length) && length == 32);
            """,
        ["Read a JWT's payload"] = """
            foreach (string bad in new[] { "", "token", "a.e30", "a.*.c", "a._w.c", "a.e30.c.d.e" })
                Xunit.Assert.ThrowsAny<FormatException>(() => PayloadOf(bad));
            """,
        ["Validation without exceptions"] = """
            Xunit.Assert.False(Codecs.Base64.IsValid("Zm9vYg%3D%3D") || Codecs.Base64.IsValid((string?)null));
            Xunit.Assert.DoesNotContain("Zm9v", error.ToString());
            """,
        ["Bytes in JSON"] = """
            foreach (string bad in new[] { "{\"Id\":\"+/8=\"}", "{\"Key\":\"*\"}", "{\"Id\":1}" })
                Xunit.Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Credential>(bad, options));
            """,
        ["A Guid or a number as text"] = """
            Xunit.Assert.False(Codecs.Base64Url.TryDecodeGuid(slug[..^2], out _) || Codecs.Base64Url.TryDecodeGuid(slug + "AA", out _));
            Xunit.Assert.Throws<DecodeException>(() => Codecs.Base32Crockford.DecodeUInt64("ZZZZZZZZZZZZZZ"));
            """,
        ["A large file"] = """
            Stream bad = Codecs.Base64Mime.Instance.CreateDecodingStream(new StringReader(new string('A', 200_000) + "*"));
            await Xunit.Assert.ThrowsAsync<DecodeException>(() => SaveAsync(bad, "sample.copy"));
            Xunit.Assert.Equal("of any size", File.ReadAllText("sample.copy"));
            Xunit.Assert.Equal(3, Directory.GetFiles(".").Length);
            """,
        ["A data URI"] = """
            foreach (string bad in new[] { "", "image/png,x", "data:image/png", "data:;base64,*" })
                Xunit.Assert.ThrowsAny<FormatException>(() => DataUri.Parse(bad));
            """,
        ["MIME and PEM"] = """
            Xunit.Assert.Throws<DecodeException>(() => Codecs.Base64Mime.DecodeFromChars(body[..^2]));
            Xunit.Assert.Throws<DecodeException>(() => PemBody.DecodeFromChars(pem));
            Xunit.Assert.Throws<ArgumentException>(() => PemEncoding.Find(pem.Insert(40, "*")));
            """,
        ["An authenticator secret as typed"] = """
            Xunit.Assert.Throws<DecodeException>(() => Codecs.Base32Lenient.DecodeFromChars("gezd gnb1"));
            Xunit.Assert.Empty(Codecs.Base32Lenient.DecodeFromChars(" - "));
            """,
        ["Verify an RS256 signature with a JWK"] = """
            foreach (string forged in new[] { token.Replace("ZGEifQ", "ZGIifQ"), token + "==", signed + ".", "token", "" })
                Xunit.Assert.False(HasValidSignature(forged, n, "AQAB"));
            Xunit.Assert.Throws<DecodeException>(() => HasValidSignature(token, "*", "AQAB"));
            """,
        ["A pipe"] = PipeRig + """
            var readCancelled = Start();
            readCancelled.From.Reader.CancelPendingRead();
            await Throws<OperationCanceledException>(readCancelled.Loop);
            await Throws<OperationCanceledException>(Produce(readCancelled.Producer, "foo"));
            await Throws<OperationCanceledException>(readCancelled.Consumer.CopyToAsync(Stream.Null));

            var flushCancelled = Start();
            flushCancelled.To.Writer.CancelPendingFlush();
            await Throws<OperationCanceledException>(Produce(flushCancelled.Producer, "foo"));
            await Throws<OperationCanceledException>(flushCancelled.Consumer.CopyToAsync(Stream.Null));

            var producerFails = Start();
            await producerFails.Producer.CompleteAsync(new IOException());
            await Throws<IOException>(producerFails.Consumer.CopyToAsync(Stream.Null));

            var consumerFails = Start();
            await consumerFails.Consumer.CompleteAsync(new IOException());
            await Throws<IOException>(Produce(consumerFails.Producer, "foo"));

            var consumerLeaves = Start();
            await consumerLeaves.Consumer.CompleteAsync();
            await Task.WhenAll(Produce(consumerLeaves.Producer, "foo"), consumerLeaves.Loop).WaitAsync(TimeSpan.FromMinutes(1));
            """,
        ["Ciphertext in letters and digits only"] = """
            Xunit.Assert.Throws<DecodeException>(() => Alphanumeric.DecodeFromChars(new string('z', 43)));
            Xunit.Assert.ThrowsAny<ArgumentException>(() => Codecs.Base62.EncodeToString(ciphertext));
            """,
        ["A multibase text"] = """
            foreach (string bad in new[] { "", "?abc", "z0", "b1", "f6" })
                Xunit.Assert.ThrowsAny<FormatException>(() => Decode(bad));
            """,
    };
}
