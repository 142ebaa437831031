using System.Collections.Concurrent;
using System.Text;
using DeckTools.Model;
using DeckTools.Syntax;

namespace DeckTools.Studies;

/// <summary>Reads and parses each file once, so that all runs see the same text, even if it is saved meanwhile.</summary>
internal sealed class PinnedFiles(FileSource below) : FileSource
{
    private readonly ConcurrentDictionary<string, bool> existing = [];
    private readonly ConcurrentDictionary<(string Path, Encoding? Encoding), Lazy<SourceFile>> files = [];
    private readonly ConcurrentDictionary<SourceFile, Lazy<SyntaxTree>> trees = [];

    public override bool Exists(string path) => existing.GetOrAdd(path, below.Exists);

    public override SourceFile Read(string path, Encoding? encoding) =>
        files.GetOrAdd((path, encoding), _ => new Lazy<SourceFile>(() => below.Read(path, encoding))).Value;

    public override SyntaxTree Parse(SourceFile file) =>
        trees.GetOrAdd(file, _ => new Lazy<SyntaxTree>(() => below.Parse(file))).Value;
}
