! The utility routines of Abaqus that users' subroutines are likely to call. One that their file defines is left out.
#ifndef HAS_XIT
subroutine xit
  call exit(3)
end subroutine
#endif

#ifndef HAS_STDB_ABQERR
subroutine stdb_abqerr(lop, string, intv, realv, charv)
  implicit none
  integer :: lop, intv(*), i, integers, reals, words
  character(len=*) :: string
  double precision :: realv(*)
  character(len=8) :: charv(*)

  integers = 0
  reals = 0
  words = 0
  i = 1
  do while (i <= len_trim(string))
    select case (string(i:min(i + 1, len(string))))
    case ('%I')
      integers = integers + 1
      write (6, '(I0)', advance='no') intv(integers)
    case ('%R')
      reals = reals + 1
      write (6, '(G0.6)', advance='no') realv(reals)
    case ('%S')
      words = words + 1
      write (6, '(A)', advance='no') trim(charv(words))
    case default
      write (6, '(A)', advance='no') string(i:i)
      i = i - 1
    end select
    i = i + 2
  end do
  write (6, '(A)') ''
  if (lop <= -2) call xit
end subroutine
#endif

#ifndef HAS_GETOUTDIR
subroutine getoutdir(outdir, lenoutdir)
  implicit none
  character(len=*) :: outdir
  integer :: lenoutdir

  call getcwd(outdir)
  lenoutdir = len_trim(outdir)
end subroutine
#endif

#ifndef HAS_GETJOBNAME
subroutine getjobname(jobname, lenjobname)
  implicit none
  character(len=*) :: jobname
  integer :: lenjobname
  call get_command_argument(3, jobname)
  lenjobname = len_trim(jobname)
end subroutine
#endif

! There is one process with one thread, so there is nothing to lock.
#ifndef HAS_GETNUMCPUS
subroutine getnumcpus(count)
  integer :: count
  count = 1
end subroutine
#endif

#ifndef HAS_GETRANK
subroutine getrank(rank)
  integer :: rank
  rank = 0
end subroutine
#endif

#ifndef HAS_GETNUMTHREADS
integer function getnumthreads()
  getnumthreads = 1
end function
#endif

#ifndef HAS_GET_THREAD_ID
integer function get_thread_id()
  get_thread_id = 0
end function
#endif

#ifndef HAS_MUTEXINIT
subroutine mutexinit
end subroutine
#endif

#ifndef HAS_MUTEXLOCK
subroutine mutexlock
end subroutine
#endif

#ifndef HAS_MUTEXUNLOCK
subroutine mutexunlock
end subroutine
#endif
