import { useCallback, useRef, type ChangeEvent } from 'react'
import { firstClickOnly } from '../../../shared/first-click-only'
import { attachImage, removeImage } from './actions'

/** The state has the File itself. Its URL is revoked when this element no longer shows it. */
export function Picture({ file }: { file: File }) {
  const show = useCallback(
    (image: HTMLImageElement) => {
      const url = URL.createObjectURL(file)
      image.src = url
      // Not at once, since dnd-kit's copy of a dragged card may be about to load it.
      return () => void setTimeout(() => URL.revokeObjectURL(url), 1000)
    },
    [file],
  )
  return <img ref={show} alt={file.name} draggable={false} />
}

interface Props {
  cardId: string
  hasImage: boolean
  onError: (message: string) => void
}

/** One button attaches and removes, so that it keeps the focus. */
export function ImageButton({ cardId, hasImage, onError }: Props) {
  const picker = useRef<HTMLInputElement>(null)

  function click() {
    onError('')
    if (hasImage) removeImage(cardId)
    else picker.current?.click()
  }

  async function pick({ currentTarget: input }: ChangeEvent<HTMLInputElement>) {
    const picked = input.files?.[0]
    // So that the same file can be picked again.
    input.value = ''
    if (!picked) return
    try {
      attachImage(cardId, await readImage(picked))
    } catch {
      onError(`${picked.name} is not an image that this browser can show. Try a PNG or a JPEG.`)
    }
  }

  const label = hasImage ? 'Remove the image' : 'Attach an image'
  return (
    <>
      <button
        className="quiet"
        aria-label={label}
        title={label}
        onClick={(event) => firstClickOnly(click)(event)}
      >
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d="M2 3h12v10H2zm0 8 4-4 4 4 2-2 2 2" />
          {hasImage && <path d="M1 15 15 1" />}
        </svg>
      </button>
      <input ref={picker} type="file" accept="image/*" hidden onChange={pick} />
    </>
  )
}

/** A picked File is only a link, which breaks when its file is moved or changed. So this gives a copy. */
async function readImage(picked: File) {
  const copy = new File([await picked.arrayBuffer()], picked.name, picked)
  const image = new Image()
  image.src = URL.createObjectURL(copy)
  try {
    // A file's type comes from its name, so only decoding it can tell.
    await image.decode()
    return copy
  } finally {
    URL.revokeObjectURL(image.src)
  }
}
