using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Base64Gen.Integration.Tests.Databases;

public sealed class BytesTests : IDisposable
{
    private readonly Database _database = new();
    private readonly DbContext _context;
    private readonly Blob _first = new() { Id = Digest.NewRandom(), Shown = Digest.NewRandom(), Parts = [Digest.NewRandom()] };

    public BytesTests()
    {
        _context = Database.WithTables(_database.Open(model => model.Entity<Blob>().Property(blob => blob.Shown).StoreAsText()));
        _context.AddRange(_first, new Blob { Id = Digest.NewRandom(), Parent = _first });
        _context.SaveChanges();
        _context.ChangeTracker.Clear();
    }

    public void Dispose()
    {
        _context.Dispose();
        _database.Dispose();
    }

    [Fact]
    public void Bytes_are_stored_in_the_providers_binary_type_or_as_their_text()
    {
        RelationalTypeMapping mapping = _context.Model.FindEntityType(typeof(Blob))!.GetProperty(nameof(Blob.Id)).GetRelationalTypeMapping();
        FormattableString stored = $"""SELECT "Shown" AS "Value" FROM "Blob" WHERE "Id" = {_first.Id.ToArray()}""";

        Assert.Equal(Database.IsPostgres ? "bytea" : "BLOB", mapping.StoreType);
        Assert.Equal(_first.Shown.ToString(), _context.Database.SqlQuery<string>(stored).Single());
    }

    [Fact]
    public void Bytes_serve_as_keys_parameters_and_elements()
    {
        Digest[] wanted = [_first.Id, default];

        Blob child = _context.Set<Blob>().Include(blob => blob.Parent).Single(blob => blob.ParentId == _first.Id);

        Assert.Same(child.Parent, _context.Find<Blob>(_first.Id));
        Assert.Same(child.Parent, _context.Set<Blob>().Single(blob => wanted.Contains(blob.Id)));
        Assert.Equal(_first.Parts, child.Parent!.Parts);
        Assert.Null(child.Parent.ParentId);
        Assert.False(_context.ChangeTracker.HasChanges());
    }

    private sealed class Blob
    {
        public Digest Id { get; set; }

        public Digest? ParentId { get; set; }

        public Blob? Parent { get; set; }

        public Digest Shown { get; set; }

        public List<Digest> Parts { get; set; } = [];
    }
}
